package dev.fimg.cli;

import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The manual in roff. picocli's own generator writes AsciiDoc, which would bring Ruby into the build. */
final class ManPage {
    private static final String PAGE = """
            .TH FIMG 1 "" "%s" "User Commands"
            .nh
            .ad l
            .SH NAME
            fimg \\- convert and inspect images
            .SH SYNOPSIS
            .B fimg
            COMMAND [options]
            .SH OPTIONS
            Every command takes these.
            %s.SH COMMANDS
            %s.SH EXIT STATUS
            0, or 1 if any file failed, or 2 for bad usage.
            .SH ENVIRONMENT
            .TP
            .B JAVA_HOME
            The Java to run, 17 or later. Default: the one on the PATH.
            .TP
            .B FIMG_JAVA_OPTS
            More options for the JVM.
            .TP
            .B FIMG_LIBRARY
            The path of a FreeImage library to use instead of the bundled one.
            .TP
            .B FIMG_CACHE
            Where native libraries and class data are kept. Default: XDG_CACHE_HOME, else \\(ti/.cache.
            """;

    private ManPage() {}

    static String of(CommandSpec root) {
        return PAGE.formatted(
                root.version()[0],
                root.options().stream().map(ManPage::option).collect(Collectors.joining()),
                root.subcommands().values().stream().map(ManPage::command).collect(Collectors.joining()));
    }

    private static String command(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        String synopsis = new Help(spec, Help.defaultColorScheme(Help.Ansi.OFF)).synopsis(0);
        StringBuilder section = new StringBuilder(".SS " + spec.name() + "\n");
        section.append(".B ").append(line(synopsis)).append(".PP\n");
        section.append(paragraph(spec.usageMessage().description()));
        spec.positionalParameters().forEach(each -> section.append(item(each.paramLabel(), each.description())));
        spec.options().stream()
                .filter(option -> !option.hidden() && !option.usageHelp() && !option.versionHelp())
                .forEach(option -> section.append(option(option)));
        return section.toString();
    }

    private static String option(OptionSpec option) {
        String parameter = option.arity().max() > 0 ? " " + option.paramLabel() : "";
        return item(String.join(", ", option.names()) + parameter, option.description());
    }

    private static String item(String term, String[] description) {
        return ".TP\n.B " + line(term) + paragraph(description);
    }

    private static String paragraph(String[] lines) {
        return line(String.join(" ", lines));
    }

    /** The leading escape keeps a first dot or quote from being read as a request. */
    private static String line(String text) {
        String escaped = text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
        return "\\&" + escaped.replace("\"", "\\(dq").strip().replaceAll("\\s+", " ") + "\n";
    }
}
