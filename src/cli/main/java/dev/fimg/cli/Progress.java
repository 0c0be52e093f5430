package dev.fimg.cli;

import dev.fimg.batch.Batch;
import dev.fimg.batch.Outcome;
import java.util.Locale;

/** What a person sees of a run: errors and warnings as they come, a bar on a terminal, and a summary. */
final class Progress implements AutoCloseable {
    private static final int BAR_WIDTH = 30;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final String CLEAR_LINE = "\r\033[K";

    private final Console console;
    private final boolean quiet;
    private final boolean listsOutputs;
    private final long startTime = System.nanoTime();
    private long drawTime;
    private boolean barShowing;
    private int total;
    private int done;
    private int existing;

    Progress(Console console, boolean quiet, boolean listsOutputs) {
        this.console = console;
        this.quiet = quiet;
        this.listsOutputs = listsOutputs;
    }

    void start(int count) {
        total = count;
        drawBar();
    }

    void add(Outcome outcome) {
        done++;
        outcome.error().ifPresent(this::say);
        if (!quiet) {
            outcome.warnings().forEach(warning -> say("warning: " + outcome.input() + ": " + warning));
        }
        if (outcome.status() == Outcome.Status.SKIPPED && outcome.output().isPresent()) {
            existing++;
        }
        if (outcome.status() == Outcome.Status.CONVERTED && listsOutputs) {
            clearBar();
            console.print(outcome.input() + " -> " + outcome.output().orElseThrow());
        }
        if (!barShowing || System.nanoTime() - drawTime > REDRAW_NANOS) {
            drawBar();
        }
    }

    void summarise(Batch.Summary summary, boolean dryRun) {
        if (!quiet) {
            say(String.format(
                    Locale.ROOT,
                    "%d %s, %d skipped, %d failed in %.1f s%s",
                    summary.converted(),
                    dryRun ? "to convert" : "converted",
                    summary.skipped(),
                    summary.failed(),
                    seconds(),
                    existing == 0 ? "" : " (--overwrite replaces the " + existing + " already there)"));
        }
    }

    private void say(String line) {
        clearBar();
        console.error(line);
    }

    private void drawBar() {
        if (quiet || !console.isTerminal() || total == 0) {
            return;
        }
        int filled = (int) ((long) BAR_WIDTH * done / total);
        String left = done == 0 ? "" : "  " + Math.round(seconds() * (total - done) / done) + " s left";
        console.err()
                .append(CLEAR_LINE + "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] ")
                .append(done + "/" + total + left)
                .flush();
        barShowing = true;
        drawTime = System.nanoTime();
    }

    private void clearBar() {
        if (barShowing) {
            console.err().append(CLEAR_LINE).flush();
            barShowing = false;
        }
    }

    private double seconds() {
        return (System.nanoTime() - startTime) / 1e9;
    }

    @Override
    public void close() {
        clearBar();
    }
}
