package org.chargeplan.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.simulation.Figure;

/** Numbers with their units, written alike everywhere and in every locale. */
public final class Formats {
  private Formats() {}

  /** With thousands separators, and never as "-0". Decimals below 0 round to tens or more. */
  public static String number(double value, int decimals) {
    return Double.isFinite(value)
        ? String.format(Locale.ROOT, "%,." + Math.max(0, decimals) + "f", rounded(value, decimals))
        : "–";
  }

  /** Up to three decimals, and only those that are needed: "50", "3.7". */
  public static String brief(double value) {
    return number(value, 3).replaceFirst("\\.?0+$", "");
  }

  /** For programs: no separator, no exponent and no trailing zero. */
  public static String plain(double value, int mostDecimals) {
    return rounded(value, mostDecimals).stripTrailingZeros().toPlainString();
  }

  /** A change, with its sign unless it rounds to nothing. */
  public static String signed(double value, int decimals) {
    return (rounded(value, decimals).signum() > 0 ? "+" : "") + number(value, decimals);
  }

  public static String percent(double fraction) {
    return number(100 * fraction, 1) + " %";
  }

  public static String money(double amount, Settings settings) {
    return number(amount, 0) + " " + settings.get(Keys.CURRENCY);
  }

  /** Such as "1 charger" or "1,200 chargers". */
  public static String count(long count, String noun) {
    return number((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
  }

  /** A sum that was simulated, without the digits that mean nothing: "1,253,000 EUR". */
  public static String roughMoney(double amount, Settings settings) {
    return number(amount, moneyDecimals(amount)) + " " + settings.get(Keys.CURRENCY);
  }

  /** Such as "1,253,000 EUR a year". */
  public static String moneyAYear(double amount, Settings settings) {
    return roughMoney(amount, settings) + " a year";
  }

  static int moneyDecimals(double amount) {
    return Math.abs(amount) >= 100_000 ? -3 : Math.abs(amount) >= 10_000 ? -2 : 0;
  }

  /** A share that was stated rather than measured: "95 %". */
  public static String briefPercent(double fraction) {
    return brief(100 * fraction) + " %";
  }

  /** A difference of two shares: "1.2 points". */
  static String points(double fraction) {
    return number(100 * fraction, Math.abs(fraction) < 0.001 ? 2 : 1) + " points";
  }

  /** To about a metre, as a search box of a web map takes it. */
  static String position(LatLon place) {
    return number(place.lat(), 5) + ", " + number(place.lon(), 5);
  }

  /** Minutes of the fleet's time, which is always told in hours: "131 h", "47.2 h", "0.25 h". */
  public static String hours(double minutes) {
    return number(minutes / 60, hourDecimals(minutes)) + " h";
  }

  /** Such as "47.2 h a day". */
  public static String hoursADay(double minutes) {
    return hours(minutes) + " a day";
  }

  /** The decimals that {@link #hours} gives so many minutes. */
  static int hourDecimals(double minutes) {
    double hours = Math.abs(minutes) / 60;
    return hours >= 100 || hours == 0 ? 0 : hours >= 1 ? 1 : 2;
  }

  /** Such as "7.5 months" or "3.2 years". */
  public static String duration(double years) {
    return years < 1 ? number(12 * years, 1) + " months" : number(years, 1) + " years";
  }

  /** Seconds after midnight as HH:MM. Hours run on past 24. */
  public static String clock(double seconds) {
    long minutes = (long) (seconds / 60);
    return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
  }

  /** A figure's value with its unit: "14.5 min", "98.6 %". */
  public static String figure(Figure figure, double value) {
    return (number(value * scale(figure), decimals(figure)) + " " + unit(figure)).strip();
  }

  /** The label with the unit that tables use: "Share served (%)". */
  public static String heading(Figure figure) {
    return figure.label() + (unit(figure).isEmpty() ? "" : " (" + unit(figure) + ")");
  }

  /** The same, with the currency for a sum of money. */
  public static String heading(Figure figure, Settings settings) {
    return heading(figure) + (isMoney(figure) ? " (" + settings.get(Keys.CURRENCY) + ")" : "");
  }

  /** What turns a figure into the unit of its {@link #heading}. */
  public static double scale(Figure figure) {
    return isFraction(figure) ? 100 : isFleetTime(figure) ? 1 / 60.0 : 1;
  }

  public static int decimals(Figure figure) {
    return switch (figure.unit()) {
      case "min/kWh" -> 2;
      case "kWh", "kW", "km", "money" -> 0;
      default -> 1;
    };
  }

  private static String unit(Figure figure) {
    return isFraction(figure)
        ? "%"
        : isFleetTime(figure) ? "h" : isMoney(figure) ? "" : figure.unit();
  }

  private static boolean isMoney(Figure figure) {
    return figure.unit().equals("money");
  }

  /** A sum over the vehicles. One rider's time stays in minutes. */
  private static boolean isFleetTime(Figure figure) {
    return figure.unit().equals("min")
        && figure != Figure.RIDER_WAIT_MIN
        && figure != Figure.RIDER_JOURNEY_MIN;
  }

  static boolean isFraction(Figure figure) {
    return figure.unit().equals("fraction");
  }

  private static BigDecimal rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }
}
