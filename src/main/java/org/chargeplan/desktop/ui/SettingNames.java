package org.chargeplan.desktop.ui;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chargeplan.scenario.settings.Keys;

/**
 * Messages name settings by the keys of the command line. The window names them as its forms do.
 */
public final class SettingNames {
  private static final Pattern KEY = Pattern.compile("\\b[a-z]+\\.[a-z_0-9]+\\b");

  private SettingNames() {}

  public static String in(String message) {
    return KEY.matcher(message).replaceAll(key -> Matcher.quoteReplacement(name(key.group())));
  }

  private static String name(String key) {
    return Keys.all().stream()
        .filter(setting -> setting.key().equals(key))
        .map(setting -> "“" + setting.label() + "”")
        .findFirst()
        .orElse(key);
  }
}
