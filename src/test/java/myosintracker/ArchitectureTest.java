package myosintracker;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.Reference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.text.Format;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import myosintracker.io.hdf5.Hdf5Series;
import myosintracker.io.hdf5.jhdf.Hdf5File;
import myosintracker.method.Detector;
import myosintracker.method.Linker;
import myosintracker.method.Segmenter;
import myosintracker.method.SelectionRules;
import myosintracker.statistics.Estimators;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "common",
            "settings",
            "movie",
            "io",
            "track",
            "simulation",
            "extraction",
            "statistics",
            "checks",
            "network",
            "method",
            "published",
            "refined",
            "compare",
            "pipeline",
            "validation",
            "results",
            "report",
            "workflow",
            "cli",
            "imagej",
            "trackmate");
    private static final List<Class<?>> HOLDERS = List.of(
            ThreadLocal.class, Reference.class, Appendable.class, BitSet.class, RandomGenerator.class, Format.class);
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("myosintracker");

    @Test
    void noPackageKnowsALaterOne() {
        holdOrder("myosintracker.", ORDER);
    }

    @Test
    void theRefinedModelKnowsNoneOfItsSearches() {
        holdOrder(
                "myosintracker.refined.",
                List.of("model", "classify", "search", "learn", "link", "states", "estimate", "checks"));
    }

    @Test
    void validationLearnsThenPlantsThenScores() {
        holdOrder("myosintracker.validation.", List.of("learn", "plant", "score"));
        slices().matching("myosintracker.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT.that(JavaClass.Predicates.resideInAPackage("myosintracker.validation..")));
    }

    private static void holdOrder(String parent, List<String> order) {
        for (int i = 0; i + 1 < order.size(); i++) {
            String[] later = order.subList(i + 1, order.size()).stream()
                    .map(name -> parent + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(parent + order.get(i) + "..")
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
    void thePackagesOfTheFileFormatsFormNoCycle() {
        slices().matching("myosintracker.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT.that(JavaClass.Predicates.resideInAPackage("myosintracker.io..")));
    }

    @Test
    void onePackageUsesJhdf() {
        noClasses()
                .that()
                .resideOutsideOfPackage("myosintracker.io.hdf5.jhdf")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.jhdf..")
                .check(PRODUCT);
    }

    /** Its catch of a LinkageError names the jar that is missing or does not fit. */
    @Test
    void oneClassEntersJhdf() {
        noClasses()
                .that()
                .resideOutsideOfPackage("myosintracker.io.hdf5.jhdf")
                .and()
                .doNotBelongToAnyOf(Hdf5Series.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Hdf5File.class)
                .check(PRODUCT);
    }

    @Test
    void oneClassUsesTheInternalsOfTheJdk() throws IOException {
        Pattern internal = Pattern.compile("\\b(sun[./](reflect|misc|nio|awt|java2d)|jdk[./]internal)[./]");
        List<String> users = new ArrayList<>();
        for (JavaClass type : PRODUCT) {
            // A name that is looked up by reflection shows only among a class's constants.
            try (InputStream code =
                    type.getSource().orElseThrow().getUri().toURL().openStream()) {
                if (internal.matcher(new String(code.readAllBytes(), StandardCharsets.ISO_8859_1))
                        .find()) {
                    users.add(type.getName());
                }
            }
        }
        assertThat(users).containsExactly("myosintracker.imagej.WindowlessTable");
    }

    /** Arrays pass, as tables of constants. The pool's one ThreadLocal holds a run's spare threads until it ends. */
    @Test
    void noStaticFieldIsMutable() throws IllegalAccessException {
        List<String> mutable = new ArrayList<>();
        for (JavaClass type : PRODUCT) {
            for (JavaField declared : type.getFields()) {
                if (declared.getModifiers().contains(JavaModifier.STATIC) && isMutable(declared.reflect())) {
                    mutable.add(declared.getFullName());
                }
            }
        }
        assertThat(mutable).containsExactly("myosintracker.common.Workers.SPARE");
    }

    private static boolean isMutable(Field field) throws IllegalAccessException {
        if (field.isSynthetic()) {
            return false;
        }
        field.setAccessible(true);
        Object value = field.get(null);
        if (!Modifier.isFinal(field.getModifiers()) || value == null) {
            return true;
        }
        String kind = value.getClass().getName();
        return value instanceof Collection || value instanceof Map
                ? !kind.matches("java\\.util\\.(ImmutableCollections\\$|Collections\\$Unmodifiable).*")
                : kind.startsWith("java.util.concurrent.")
                        || HOLDERS.stream().anyMatch(holder -> holder.isInstance(value));
    }

    @Test
    void nothingStopsFijiToCollectGarbage() {
        noClasses()
                .should()
                .callMethod(System.class, "gc")
                .orShould()
                .callMethod(Runtime.class, "gc")
                .check(PRODUCT);
    }

    @Test
    void neitherMethodKnowsTheOther() {
        for (List<String> pair : List.of(List.of("published", "refined"), List.of("refined", "published"))) {
            noClasses()
                    .that()
                    .resideInAPackage("myosintracker." + pair.get(0) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage("myosintracker." + pair.get(1) + "..")
                    .check(PRODUCT);
        }
    }

    @Test
    void onlyAMethodChoosesAStage() {
        for (Class<?> stage : List.of(
                Detector.class, Linker.class, SelectionRules.Criteria.class, Segmenter.class, Estimators.class)) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages(
                            "myosintracker.published..", "myosintracker.refined..", "myosintracker.network..")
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
