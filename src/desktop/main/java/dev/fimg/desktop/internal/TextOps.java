package dev.fimg.desktop.internal;

import dev.fimg.desktop.Text;
import dev.fimg.image.Op;
import dev.fimg.ops.OpProvider;
import dev.fimg.ops.OpSyntax;
import java.util.List;
import java.util.Locale;

/** The name of the text op. Parsing it loads nothing of AWT. */
public final class TextOps implements OpProvider {
    public static final OpSyntax SYNTAX = OpSyntax.of(
            "text=TEXT[,SETTING=VALUE...]",
            "Write a caption. The settings are " + TextSettings.NAMES,
            "text=Sample,size=15%,color=white,outline=black,gravity=south",
            TextOps::read);

    @Override
    public List<OpSyntax> ops() {
        return List.of(SYNTAX);
    }

    private static Op read(List<String> arguments) {
        if (arguments.isEmpty()) {
            throw new IllegalArgumentException("the text is missing");
        }
        Text text = Text.of(arguments.get(0));
        for (String setting : arguments.subList(1, arguments.size())) {
            String[] parts = setting.split("=", 2);
            if (parts.length == 1) {
                throw new IllegalArgumentException(
                        "'" + setting + "' is not SETTING=VALUE; a text that holds a comma goes in double quotes");
            }
            text = text.with(parts[0].strip().toLowerCase(Locale.ROOT).replace('_', '-'), parts[1].strip());
        }
        return text;
    }
}
