package org.chargeplan;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.chargeplan");

  @Test
  void dataFlowsOneWay() {
    var layers =
        layeredArchitecture().consideringOnlyDependenciesInLayers().withOptionalLayers(true);
    for (String name :
        List.of(
            "platform",
            "scenario",
            "files",
            "travel",
            "demand",
            "simulation",
            "evaluation",
            "siting",
            "study",
            "report",
            "cli",
            "desktop")) {
      layers = layers.layer(name).definedBy("org.chargeplan." + name + "..");
    }
    layers
        .whereLayer("platform")
        .mayNotAccessAnyLayer()
        .whereLayer("scenario")
        .mayOnlyAccessLayers("platform")
        .whereLayer("files")
        .mayOnlyAccessLayers("platform", "scenario", "travel")
        .whereLayer("travel")
        .mayOnlyAccessLayers("platform", "scenario")
        .whereLayer("demand")
        .mayOnlyAccessLayers("platform", "scenario")
        .whereLayer("files")
        .mayOnlyBeAccessedByLayers("cli", "desktop")
        .whereLayer("simulation")
        .mayOnlyBeAccessedByLayers("evaluation", "siting", "study", "report", "cli", "desktop")
        .whereLayer("evaluation")
        .mayOnlyBeAccessedByLayers("siting", "study", "report", "cli", "desktop")
        .whereLayer("siting")
        .mayOnlyBeAccessedByLayers("study", "report", "cli", "desktop")
        .whereLayer("study")
        .mayOnlyBeAccessedByLayers("report", "cli", "desktop")
        .whereLayer("report")
        .mayOnlyBeAccessedByLayers("cli", "desktop")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("desktop")
        .mayNotBeAccessedByAnyLayer()
        .check(SOURCE);
  }

  @Test
  void onlyTheWindowNeedsJavaFx() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackage("org.chargeplan.desktop..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(SOURCE);
  }
}
