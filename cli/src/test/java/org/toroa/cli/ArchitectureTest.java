package org.toroa.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.grpc.BindableService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toroa.platform.api.Api;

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

    /** So every route is an endpoint, which has a role and which AccessIT must walk. */
    @Test
    void onlyOneClassAddsRoutes() {
        noClasses()
                .that()
                .doNotHaveFullyQualifiedName("org.toroa.platform.api.Routes")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "io.vertx.ext.web.Router?|io.quarkus.vertx.(web|http).*|jakarta.ws.*|io.vertx.core.http.HttpServer")
                .check(TOROA);
        classes()
                .that()
                .areAssignableTo(BindableService.class)
                .and()
                .resideOutsideOfPackage("org.toroa.proto..")
                .should()
                .beAssignableTo(Api.class)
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
