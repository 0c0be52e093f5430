package dev.fimg.cli;

import dev.fimg.format.UnsupportedFormatException;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point, and the one place where failures become a line of text and an exit status. */
@Command(
        name = "fimg",
        description = "Converts, inspects and shows images.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        versionProvider = Main.Version.class)
public final class Main {
    static final int OK = ExitCode.OK;
    static final int FAILED = ExitCode.SOFTWARE;
    static final int USAGE = ExitCode.USAGE;

    private Main() {}

    /** Runs the command and exits. */
    public static void main(String[] args) {
        Thread main = Thread.currentThread();
        CountDownLatch ended = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(main, ended)));
        int status = run(Console.system(), args);
        ended.countDown();
        System.exit(status);
    }

    /** On Ctrl-C, gives the files under way a moment to remove what they have begun. */
    private static void stop(Thread main, CountDownLatch ended) {
        try {
            main.interrupt();
            ended.await(3, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    static int run(Console console, String... args) {
        try (Isolation isolation = new Isolation(List.of(args))) {
            return run(console, isolation, args);
        }
    }

    static CommandLine command(Console console, Isolation isolation, String... args) {
        CommandLine command = new CommandLine(new Main())
                .addSubcommand(
                        RecipeOptions.addTo(CommandSpec.forAnnotatedObject(new ConvertCommand(console, isolation))))
                .addSubcommand(new InfoCommand(console))
                .addSubcommand(new FormatsCommand(console))
                .addSubcommand(new OpsCommand(console))
                .addSubcommand(new DoctorCommand(console))
                .addSubcommand(new ClasspathCommand(console));
        // The other commands do not pay for reading its annotations.
        if (args.length == 0 || !command.getSubcommands().containsKey(args[0])) {
            command.addSubcommand(new ViewCommand(console, isolation));
        }
        // A file's name may start with @.
        return command.setExpandAtFiles(false)
                .setOut(console.out())
                .setErr(console.err())
                .setParameterExceptionHandler((e, arguments) -> misuse(console, e))
                .setExecutionExceptionHandler((e, line, parsed) -> failure(console, e));
    }

    private static int run(Console console, Isolation isolation, String... args) {
        CommandLine command = command(console, isolation, args);
        try {
            if (args.length == 0) {
                command.usage(console.err());
                return USAGE;
            }
            return command.execute(args);
        } catch (UnsatisfiedLinkError e) {
            String.valueOf(e.getMessage()).lines().forEach(console::error);
            return FAILED;
        } finally {
            console.out().flush();
            console.err().flush();
        }
    }

    private static int misuse(Console console, ParameterException e) {
        String hint = "see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            hint = "did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
        }
        console.error(e.getMessage() + "; " + hint);
        return USAGE;
    }

    private static int failure(Console console, Exception thrown) {
        Throwable e = thrown instanceof ExecutionException && thrown.getCause() != null ? thrown.getCause() : thrown;
        boolean misuse = e instanceof IllegalArgumentException || e instanceof UnsupportedFormatException;
        boolean expected = misuse || e instanceof IOException;
        console.error(expected ? String.valueOf(e.getMessage()) : "internal error: " + e);
        return misuse ? USAGE : FAILED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"fimg " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
