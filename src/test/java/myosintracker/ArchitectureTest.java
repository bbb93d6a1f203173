package myosintracker;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import myosintracker.detection.Detector;
import myosintracker.linking.Linker;
import myosintracker.motion.Segmenter;
import myosintracker.statistics.Estimators;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "common",
            "settings",
            "movie",
            "simulation",
            "detection",
            "linking",
            "motion",
            "statistics",
            "checks",
            "method",
            "pipeline",
            "validation",
            "results",
            "report",
            "workflow",
            "cli",
            "imagej",
            "trackmate");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("myosintracker");

    @Test
    void noPackageKnowsALaterOne() {
        for (int i = 0; i + 1 < ORDER.size(); i++) {
            String[] later = ORDER.subList(i + 1, ORDER.size()).stream()
                    .map(name -> "myosintracker." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("myosintracker." + ORDER.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(PRODUCT);
        }
    }

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        assertThat(PRODUCT.getPackage("myosintracker").getSubpackages())
                .allSatisfy(found -> assertThat(ORDER).contains(found.getRelativeName()));
    }

    @Test
    void onlyAMethodChoosesAStage() {
        for (Class<?> stage : List.of(Detector.class, Linker.class, Segmenter.class, Estimators.class)) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages("myosintracker.method", stage.getPackageName() + "..")
                    .should()
                    .dependOnClassesThat(JavaClass.Predicates.implement(stage))
                    .check(PRODUCT);
        }
    }

    @Test
    void onlyTheTrackMateModulesImportTrackMate() {
        noClasses()
                .that()
                .resideOutsideOfPackage("myosintracker.trackmate")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("fiji.plugin..", "net.imagej..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineUsesLibrariesThatFijiLacks() {
        noClasses()
                .that()
                .resideOutsideOfPackage("myosintracker.cli")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "me.tongfei..", "myosintracker.cli")
                .check(PRODUCT);
    }
}
