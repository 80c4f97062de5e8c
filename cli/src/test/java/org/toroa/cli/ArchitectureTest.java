package org.toroa.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses TOROA = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.toroa");

    @ParameterizedTest
    @ValueSource(strings = {"ingest", "overlap", "fit", "projection"})
    void noServiceUsesAnothersCode(String service) {
        String own = "org.toroa." + service + "..";
        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage(own, "org.toroa.cli..")
                .check(TOROA);
    }

    @Test
    void theScienceIsPlainJava() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "org.toroa.*.service..",
                        "org.toroa.platform..",
                        "org.toroa.proto..",
                        "org.toroa.broker..",
                        "org.toroa.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "io.smallrye..",
                        "io.grpc..",
                        "jakarta..",
                        "com.google.protobuf..",
                        "org.apache.kafka..",
                        "org.toroa.proto..",
                        "org.toroa.platform..",
                        "org.toroa.*.service..")
                .check(TOROA);
    }

    /** So no path can skip Kafka. The command uses ingest's readers, for check, and no other service's code. */
    @Test
    void theCommandReachesTheStagesOnlyOverGrpc() {
        noClasses()
                .that()
                .resideInAPackage("org.toroa.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.toroa.ingest.service..",
                        "org.toroa.overlap..",
                        "org.toroa.fit..",
                        "org.toroa.projection..")
                .check(TOROA);
    }
}
