package dev.vitrine.bootstrap.cli;

import dev.vitrine.application.access.ApiKeys;
import dev.vitrine.application.call.Caller;
import dev.vitrine.bootstrap.Extensions;
import dev.vitrine.bootstrap.PeriodicTask;
import dev.vitrine.bootstrap.Vitrine;
import dev.vitrine.bootstrap.demo.Demo;
import dev.vitrine.bootstrap.demo.SampleShopper;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.web.StaticPages;
import java.io.PrintWriter;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Starts the server, whose threads keep the process alive until it is told to stop. */
@Command(name = "serve", description = "Serve both APIs and the console.")
final class ServeCommand extends SettingsCommand {
    @Option(names = "--demo", description = "Fill an empty installation with samples, and serve a sample storefront.")
    private boolean demo;

    @Override
    void run(Settings settings, PrintWriter out) {
        SampleShopper shopper = demo ? new SampleShopper() : null;
        var vitrine = new Vitrine(
                settings,
                Extensions.standard(settings),
                useCases -> {
                    boolean newKey = settings.tokens().admin() == null && printFirstKey(useCases.apiKeys(), out);
                    if (demo) {
                        out.println(
                                new Demo(useCases).fillIfEmpty()
                                        ? "Sample products and reviews were added."
                                        : "No samples were added, as the installation is not empty.");
                    }
                    if (demo && !newKey) {
                        out.println(
                                "Sign in with VITRINE_ADMIN_TOKEN or an earlier key; the command admin-key makes a new one.");
                    }
                },
                shopper);
        var tidying = new PeriodicTask("memory tidying", IdleMemoryRelease.EVERY, new IdleMemoryRelease());
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> {
                            tidying.close();
                            vitrine.close();
                        },
                        "stop"));
        if (shopper != null) {
            out.println("The console is at " + vitrine.url() + "/");
            out.println("The sample storefront is at " + vitrine.url() + StaticPages.SAMPLE_STOREFRONT + "#"
                    + shopper.token().secret());
            new Demo(vitrine.core().useCases())
                    .newReviewLink()
                    .ifPresent(link -> out.println("A sample review link is " + link));
        }
        out.println("Vitrine is serving at " + vitrine.url());
    }

    private static boolean printFirstKey(ApiKeys keys, PrintWriter out) {
        Optional<ApiKeys.Issued> first =
                keys.createFirst(Caller.operator(), CommandFailed.MAPPER).orElseThrow(failed -> failed);
        first.ifPresent(key ->
                out.println("Admin key, shown only this once: " + key.token().secret()));
        return first.isPresent();
    }
}
