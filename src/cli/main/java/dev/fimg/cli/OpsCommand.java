package dev.fimg.cli;

import dev.fimg.ops.OpSyntax;
import dev.fimg.ops.Ops;
import picocli.CommandLine.Command;

@Command(name = "ops", description = "List the ops for --op and for recipes.")
final class OpsCommand implements Runnable {
    private final Console console;

    OpsCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        for (OpSyntax op : Ops.all()) {
            console.print(op.usage());
            console.print("    " + op.summary() + ". Example: --op " + op.example());
        }
    }
}
