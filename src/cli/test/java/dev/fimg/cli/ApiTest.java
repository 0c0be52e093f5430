package dev.fimg.cli;

import dev.fimg.format.Formats;
import dev.fimg.ops.Ops;
import dev.fimg.testing.ApiRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The command's API is its commands and flags, and the names of the ops and formats that those take. */
class ApiTest {
    @Test
    void keepsItsPromise() throws IOException {
        List<String> facts = new ArrayList<>();
        try (Isolation isolation = new Isolation(List.of())) {
            add(Main.command(Console.system(), isolation), facts);
        }
        Ops.all().forEach(op -> facts.add("op " + op.usage()));
        Formats.all().forEach(format -> {
            facts.add("format " + format.name());
            format.extensions().forEach(extension -> facts.add("format " + format.name() + " ." + extension));
        });
        ApiRecord.check(facts);
    }

    private static void add(CommandLine command, List<String> facts) {
        String name = command.getCommandSpec().qualifiedName();
        facts.add(name + " needs "
                + command.getCommandSpec().args().stream()
                        .filter(argument -> argument.required())
                        .map(argument ->
                                argument instanceof OptionSpec option ? option.shortestName() : argument.paramLabel())
                        .sorted()
                        .toList());
        command.getCommandSpec().positionalParameters().forEach(each -> facts.add(name + " " + each.paramLabel()));
        for (OptionSpec option : command.getCommandSpec().options()) {
            for (String flag : option.names()) {
                facts.add(name + " " + flag + (option.arity().max() > 0 ? " VALUE" : ""));
            }
        }
        command.getSubcommands().values().forEach(subcommand -> add(subcommand, facts));
    }
}
