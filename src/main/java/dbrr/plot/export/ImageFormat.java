package dbrr.plot.export;

import dbrr.solver.input.InvalidInputException;
import dbrr.text.Messages;
import dbrr.text.Names;
import java.util.Locale;

/** The kinds of file that a plot is exported as. */
public enum ImageFormat {
    PNG,
    SVG,
    PDF;

    /** The format that a file's name ends in, in any letter case. */
    public static ImageFormat ofFile(String name) {
        for (ImageFormat format : values()) {
            if (name.toLowerCase(Locale.ROOT).endsWith(format.ending())) {
                return format;
            }
        }
        throw new InvalidInputException(Messages.quote(name) + " must end in .png, .svg or .pdf.");
    }

    public String ending() {
        return "." + Names.of(this);
    }
}
