package dbrr.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Properties;

/** Writes UTF-8, except to a Windows console, which reads bytes in its own code page. */
public final class ConsoleEncoding {
    private ConsoleEncoding() {}

    /**
     * Returns a writer for a standard stream.
     *
     * @param name {@code stdout} or {@code stderr}
     * @param system the system properties
     */
    public static Writer writer(OutputStream stream, String name, Properties system) {
        Charset charset = system.getProperty("os.name", "").startsWith("Windows") ? ofWindows(name, system) : UTF_8;
        Writer writer = new OutputStreamWriter(stream, charset);
        return charset.equals(UTF_8) ? writer : new SpellingWriter(writer, charset);
    }

    /**
     * Up to version 18 Java sets sun.stdout.encoding, and only for a console (java_props_md.c). Later ones always set
     * stdout.encoding, which for a file or a pipe is a copy of native.encoding.
     */
    private static Charset ofWindows(String name, Properties system) {
        String page = system.getProperty("sun." + name + ".encoding", system.getProperty(name + ".encoding"));
        if (page == null || page.equals(system.getProperty("native.encoding"))) {
            return UTF_8;
        }
        // Java does not know every code page by this name, and cp65001, which is UTF-8, is one that it may lack.
        return Charset.isSupported(page) ? Charset.forName(page) : UTF_8;
    }

    /** Spells out what the code page lacks, which would otherwise turn λ0 into ?0 and −3 into ?3. */
    private static final class SpellingWriter extends FilterWriter {
        private static final String SUPERSCRIPTS = "⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹";

        private final CharsetEncoder encoder;
        private boolean inExponent;

        SpellingWriter(Writer out, Charset charset) {
            super(out);
            encoder = charset.newEncoder();
        }

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            write(new String(text), offset, length);
        }

        @Override
        public void write(String text, int offset, int length) throws IOException {
            for (int i = offset; i < offset + length; i++) {
                write(text.charAt(i));
            }
        }

        @Override
        public void write(int code) throws IOException {
            char character = (char) code;
            // A code page has some superscripts at most, and an exponent must not mix the two forms.
            boolean raised = SUPERSCRIPTS.indexOf(character) >= 0;
            if (raised && !inExponent) {
                out.write('^');
            }
            inExponent = raised;
            out.write(!raised && encoder.canEncode(character) ? String.valueOf(character) : spelt(character));
        }

        private static String spelt(char character) {
            return switch (character) {
                case '−', '⁻', '–', '—', '‐', '‑' -> "-";
                case '‘', '’', '′' -> "'";
                case '“', '”', '″' -> "\"";
                case '·', '⋅', '∙' -> "*";
                case '×' -> "x";
                case 'µ' -> "u";
                case 'λ' -> "lambda";
                case '°' -> " deg";
                case '±' -> "+/-";
                case '≈' -> "~";
                case '≠' -> "!=";
                case '≤' -> "<=";
                case '≥' -> ">=";
                case '→' -> "->";
                case '√' -> "sqrt ";
                case '∞' -> "inf";
                default -> named(character);
            };
        }

        /** A Greek letter by its name, and anything else without its accent or its raised or lowered form. */
        private static String named(char character) {
            String name = String.valueOf(Character.getName(character));
            if (name.matches("GREEK \\w+ LETTER \\w+")) {
                String letter = name.substring(name.lastIndexOf(' ') + 1).toLowerCase(Locale.ROOT);
                return Character.isUpperCase(character)
                        ? Character.toUpperCase(letter.charAt(0)) + letter.substring(1)
                        : letter;
            }
            return Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFKD)
                    .replaceAll("\\p{M}", "");
        }
    }
}
