package dev.vitrine.bootstrap.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArchitectureTest {
    private static final JavaClasses VITRINE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("dev.vitrine");

    /** A sound program in small: each entry is a type's name, and its declaration. */
    private static final Map<String, String> SOUND = Map.of(
            "domain.Model", "class Model {}",
            "application.call.Result", "interface Result {}",
            "application.call.CheckReturnValue", "@interface CheckReturnValue {}",
            "application.Port",
                    "@sample.application.call.CheckReturnValue interface Port { sample.application.call.Result run(); }",
            "application.spi.Store", "interface Store {}",
            "application.service.shop.Service",
                    "class Service { sample.application.spi.Store store; public void run() {} }",
            "graphql.Resolver", "class Resolver { sample.application.Port port; }",
            "rest.Route", "class Route { sample.application.Port port; }",
            "persistence.Table", "class Table implements sample.application.spi.Store {}",
            "bootstrap.Root", "class Root { sample.rest.Route route; }");

    @ParameterizedTest
    @EnumSource
    void vitrineKeepsTheRule(Rules rule) {
        rule.under("dev.vitrine").check(VITRINE);
    }

    @ParameterizedTest
    @EnumSource
    void theRuleFailsOnAClassThatBreaksIt(Rules rule, @TempDir Path folder) throws IOException {
        rule.under("sample").check(compile(SOUND, folder.resolve("sound")));

        var broken = new HashMap<>(SOUND);
        broken.putAll(offenderAgainst(rule));
        assertThat(rule.under("sample")
                        .evaluate(compile(broken, folder.resolve("broken")))
                        .getFailureReport()
                        .toString())
                .contains("Offender");
    }

    private static Map<String, String> offenderAgainst(Rules rule) {
        return switch (rule) {
            case THE_DOMAIN_USES_ONLY_THE_JDK -> using("domain", "org.slf4j.Logger");
            case THE_APPLICATION_USES_ONLY_THE_DOMAIN -> using("application", "sample.rest.Route");
            case THE_CORE_DOES_NO_IO_OF_ITS_OWN -> using("application", "java.net.Socket");
            case NOTHING_KNOWS_THE_BOOTSTRAP -> using("rest", "sample.bootstrap.Root");
            case NO_ADAPTER_KNOWS_ANOTHER -> using("graphql", "sample.rest.Route");
            case INBOUND_ADAPTERS_REACH_ONLY_USE_CASE_PORTS -> using("rest", "sample.application.spi.Store");
            case OUTBOUND_ADAPTERS_REACH_NO_SERVICE -> using("persistence", "sample.application.service.shop.Service");
            case EACH_LIBRARY_STAYS_IN_ITS_MODULES -> using("rest", "org.jdbi.v3.core.Jdbi");
            case PACKAGES_HAVE_NO_CYCLES -> using("application.spi", "sample.application.service.shop.Service");
            case FEATURES_HAVE_NO_CYCLES ->
                Map.of(
                        "application.call.inner.Offender",
                        "class Offender { sample.application.spi.Store used; }",
                        "application.spi.inner.User",
                        "class User { sample.application.call.Result used; }");
            case THE_CORE_STARTS_NO_THREAD ->
                Map.of("application.Offender", "class Offender { Object used = new Thread(); }");
            case SERVICES_HIDE_THEIR_COLLABORATORS ->
                Map.of("application.service.shop.Offender", "record Offender(sample.application.spi.Store store) {}");
            case APIS_SHOW_ONLY_THE_VIEW_OF_A_COMMENT ->
                Map.of(
                        "domain.comment.Comment",
                        "record Comment(String author) {}",
                        "rest.Offender",
                        "class Offender { Object show(sample.domain.comment.Comment comment) { return comment.author(); } }");
            case A_RESULT_CANNOT_BE_IGNORED ->
                Map.of("application.Offender", "interface Offender { sample.application.call.Result run(); }");
        };
    }

    private static Map<String, String> using(String home, String type) {
        return Map.of(home + ".Offender", "class Offender { " + type + " used; }");
    }

    private static JavaClasses compile(Map<String, String> types, Path folder) throws IOException {
        var arguments = new ArrayList<>(
                List.of("-proc:none", "-d", Files.createDirectories(folder).toString()));
        for (Map.Entry<String, String> type : types.entrySet()) {
            int dot = type.getKey().lastIndexOf('.');
            String source = "package sample." + type.getKey().substring(0, dot) + "; public " + type.getValue();
            arguments.add(Files.writeString(folder.resolve(type.getKey().substring(dot + 1) + ".java"), source)
                    .toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        return new ClassFileImporter().importPath(folder);
    }
}
