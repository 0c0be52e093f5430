package dev.fimg.platform;

import dev.fimg.Diagnostics;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs the tests of the named packages in a JVM of their own, and says which kernels they had. */
final class KernelTests {
    private KernelTests() {}

    public static void main(String[] args) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(Stream.of(args)
                                        .map(DiscoverySelectors::selectPackage)
                                        .toList())
                                .configurationParameter("junit.jupiter.extensions.autodetection.enabled", "true")
                                .build(),
                        listener);
        TestExecutionSummary summary = listener.getSummary();
        summary.printFailuresTo(new PrintWriter(System.err, true, StandardCharsets.UTF_8), 8);
        System.out.print(
                System.getProperty("os.arch") + " " + Diagnostics.kernels() + " " + summary.getTestsSucceededCount());
        System.exit(
                summary.getTestsSucceededCount() == summary.getTestsFoundCount() && summary.getTotalFailureCount() == 0
                        ? 0
                        : 1);
    }
}
