package dev.vitrine.bootstrap.architecture;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.INTERFACES;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import java.util.List;
import java.util.Map;
import java.util.Timer;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;

/** The rules of the architecture, for the code under a root package. */
enum Rules {
    THE_DOMAIN_USES_ONLY_THE_JDK(root -> classes()
            .that()
            .resideInAPackage(root + ".domain..")
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage(root + ".domain..", "java..", "org.jspecify..")
            .because("rules must be readable and testable with no framework")),

    THE_APPLICATION_USES_ONLY_THE_DOMAIN(root -> classes()
            .that()
            .resideInAPackage(root + ".application..")
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage(root + ".application..", root + ".domain..", "java..", "org.jspecify..")
            .because("dependencies point inward")),

    THE_CORE_DOES_NO_IO_OF_ITS_OWN(root -> noClasses()
            .that()
            .resideInAnyPackage(root + ".domain..", root + ".application..")
            .should()
            .dependOnClassesThat()
            .haveNameMatching("java\\.(sql|net|awt)\\..*|java\\.nio\\.file\\.Files|java\\.io\\.File.*")
            .because("the JDK can reach databases, sockets and disks too, and those belong behind ports")),

    NOTHING_KNOWS_THE_BOOTSTRAP(root -> noClasses()
            .that()
            .resideOutsideOfPackage(root + ".bootstrap..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage(root + ".bootstrap..")
            .because("wiring is the outermost layer")),

    NO_ADAPTER_KNOWS_ANOTHER(root -> slices().matching(root + ".(graphql|rest|persistence|media|integration|web)..")
            .should()
            .notDependOnEachOther()
            // That package is in adapters-integration, under its released name.
            .ignoreDependency(resideInAPackage(root + ".integration.."), resideInAPackage(root + ".media.download"))
            .because("each must be replaceable alone")),

    INBOUND_ADAPTERS_REACH_ONLY_USE_CASE_PORTS(root -> noClasses()
            .that()
            .resideInAnyPackage(root + ".graphql..", root + ".rest..", root + ".web..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(root + ".application..spi", root + ".application.service..")
            .because("an API that reaches a repository or a service can skip a rule that the other API applies")),

    OUTBOUND_ADAPTERS_REACH_NO_SERVICE(root -> noClasses()
            .that()
            .resideInAnyPackage(root + ".persistence..", root + ".media..", root + ".integration..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage(root + ".application.service..")
            .because("they are called by the core, and do not call it")),

    EACH_LIBRARY_STAYS_IN_ITS_MODULES(root -> CompositeArchRule.of(homes().entrySet().stream()
                    .map(home -> noClasses()
                            .that()
                            .resideOutsideOfPackages(home.getValue().stream()
                                    .map(module -> root + "." + module + "..")
                                    .toArray(String[]::new))
                            .should()
                            .dependOnClassesThat()
                            .resideInAnyPackage(home.getKey().split(" ")))
                    .toList())
            .because("replacing a library must touch only the modules that chose it")),

    PACKAGES_HAVE_NO_CYCLES(root -> slices().matching(root + ".(**)")
            .should()
            .beFreeOfCycles()
            .because("a package must be understandable before those that use it")),

    FEATURES_HAVE_NO_CYCLES(root -> slices().matching(root + ".(*).(*)..")
            .should()
            .beFreeOfCycles()
            .because("a feature must be understandable, and removable, without those built on it")),

    THE_CORE_STARTS_NO_THREAD(root -> noClasses()
            .that()
            .resideInAnyPackage(root + ".domain..", root + ".application..")
            .should()
            .callConstructorWhere(target(owner(assignableTo(Thread.class))))
            .orShould()
            .dependOnClassesThat()
            .belongToAnyOf(Executors.class, ForkJoinPool.class, Timer.class)
            .because("whoever embeds the core decides what runs when, and stops it")),

    SERVICES_HIDE_THEIR_COLLABORATORS(root -> noMethods()
            .that()
            .areDeclaredInClassesThat()
            .resideInAPackage(root + ".application.service..")
            .and()
            .arePublic()
            .should()
            .haveRawReturnType(resideInAPackage(root + ".application.spi")
                    .and(INTERFACES)
                    .and(DescribedPredicate.not(assignableTo(AutoCloseable.class))))
            .because("a class that reaches a repository through a service can skip the service's rules")),
    APIS_SHOW_ONLY_THE_VIEW_OF_A_COMMENT(root -> noClasses()
            .that()
            .resideInAnyPackage(root + ".graphql..", root + ".rest..")
            .should()
            .accessTargetWhere(DescribedPredicate.describe(
                    "is a part of a comment that the core filters",
                    access -> access.getTarget()
                            .getFullName()
                            .matches(root + "\\.domain\\.comment\\.Comment\\.(author|details|photos)\\(\\)")))
            .because("the core decides who sees an email, a waiting photo or a rejection's reason")),
    A_RESULT_CANNOT_BE_IGNORED(root -> methods()
            .that()
            .haveRawReturnType(root + ".application.call.Result")
            .and()
            .areDeclaredInClassesThat(resideInAPackage(root + ".application..").and(isAPort()))
            .should()
            .beDeclaredInClassesThat()
            .areAnnotatedWith(root + ".application.call.CheckReturnValue")
            .because("the annotation is what makes Error Prone reject a dropped refusal"));

    private final Function<String, ArchRule> rule;

    Rules(Function<String, ArchRule> rule) {
        this.rule = rule;
    }

    ArchRule under(String root) {
        return rule.apply(root);
    }

    private static DescribedPredicate<JavaClass> isAPort() {
        return DescribedPredicate.describe(
                "are ports", type -> type.isInterface() && !type.getSimpleName().equals("Result"));
    }

    private static Map<String, List<String>> homes() {
        return Map.of(
                "graphql.. org.dataloader.. com.github.benmanes..",
                List.of("graphql"),
                "io.javalin.. org.eclipse.jetty.. jakarta.servlet..",
                List.of("graphql", "rest", "web", "bootstrap"),
                "com.fasterxml..",
                List.of("graphql", "rest", "persistence", "bootstrap"),
                "java.sql.. org.jdbi.. org.h2.. org.postgresql.. com.zaxxer.. org.flywaydb.. software.amazon..",
                List.of("persistence"),
                "javax.imageio.. com.drew.. com.luciad.. com.sun.jna..",
                List.of("media"),
                "org.apache.hc.. org.apache.commons.. com.nimbusds..",
                List.of("integration"),
                "picocli.. ch.qos.. io.micrometer..",
                List.of("bootstrap"));
    }
}
