package dev.fimg;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Lowest first. */
    private static final List<String> LAYERS = List.of(
            "dev.fimg.internal..",
            "dev.fimg.capi..",
            "dev.fimg.image..",
            "dev.fimg.io..",
            "dev.fimg.ops..",
            "dev.fimg.format..",
            "dev.fimg.batch..",
            "dev.fimg",
            "dev.fimg.faithful..",
            "dev.fimg.plus..",
            "dev.fimg.dotnet..");

    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.fimg");

    @Test
    void aPackageUsesOnlyThoseBelowIt() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.subList(i + 1, LAYERS.size()).toArray(String[]::new))
                    .allowEmptyShould(true)
                    .check(CORE);
        }
    }

    @Test
    void everyPackageIsInALayer() {
        noClasses()
                .should()
                .resideOutsideOfPackages(LAYERS.toArray(String[]::new))
                .check(CORE);
    }

    @Test
    void publicSignaturesNameNoInternalType() {
        CORE.stream()
                .map(type -> type.reflect())
                .filter(type -> Modifier.isPublic(type.getModifiers())
                        && !type.getName().contains(".internal."))
                .flatMap(type -> Stream.of(type.getMethods(), type.getConstructors(), type.getFields()))
                .forEach(members -> assertThat(Arrays.toString(members)).doesNotContain(".internal."));
    }
}
