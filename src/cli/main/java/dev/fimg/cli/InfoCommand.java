package dev.fimg.cli;

import dev.fimg.Fimg;
import dev.fimg.batch.Input;
import dev.fimg.format.ImageInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "Print each image's format and size, as displayed.")
final class InfoCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = Inputs.DESCRIPTION)
    private List<String> arguments = new ArrayList<>();

    @Option(names = "--json", description = "Print a line of JSON for each image.")
    private boolean json;

    InfoCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        int status = Main.OK;
        for (Input input : Inputs.find(arguments, console)) {
            try {
                if (!input.isStray()) {
                    console.print(describe(input.name(), Fimg.info(input.source())));
                }
            } catch (IOException e) {
                console.error(String.valueOf(e.getMessage()));
                status = Main.FAILED;
            }
        }
        return status;
    }

    private String describe(String path, ImageInfo info) {
        String type = info.type().name().toLowerCase(Locale.ROOT);
        if (!json) {
            String pages = info.pages() == 1 ? "" : ", " + info.pages() + " pages";
            return path + ": " + info.format() + " " + info.width() + "x" + info.height() + " " + type + pages;
        }
        return new JsonLine()
                .add("path", path)
                .add("format", info.format().name())
                .add("width", info.width())
                .add("height", info.height())
                .add("pages", info.pages())
                .add("type", type)
                .add("orientation", info.orientation())
                .toString();
    }
}
