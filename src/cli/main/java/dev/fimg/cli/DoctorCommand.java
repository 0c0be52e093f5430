package dev.fimg.cli;

import dev.fimg.Diagnostics;
import dev.fimg.format.Formats;
import picocli.CommandLine.Command;

@Command(name = "doctor", description = "Say which native library is in use, and why.")
final class DoctorCommand implements Runnable {
    private final Console console;

    DoctorCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        console.print("Java:      " + Runtime.version() + " on " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch"));
        console.print("FreeImage: " + Diagnostics.libraryVersion());
        console.print("Library:   " + Diagnostics.libraryPath());
        console.print("From:      " + Diagnostics.libraryOrigin());
        console.print("Order:     the fimg.library property or FIMG_LIBRARY, then the natives jar, then the system");
        Diagnostics.libraryFailures().forEach(failure -> console.print("Failed:    " + failure));
        console.print("Kernels:   " + Diagnostics.kernels());
        console.print("Formats:   reads "
                + Formats.all().stream().filter(Formats::canRead).count() + ", writes "
                + Formats.all().stream().filter(Formats::canWrite).count());
    }
}
