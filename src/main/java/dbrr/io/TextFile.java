package dbrr.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dbrr.text.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * A file's text, and the name of the encoding it turned out to have. Every input file is read through here.
 *
 * @param isGuessed whether any of it is not Unicode. That is read as Windows-1252, which garbles any other code page.
 */
public record TextFile(String text, String encoding, boolean isGuessed) {
    public static final int MAX_BYTES = 20_000_000;
    public static final String LIMIT = "the limit of 20 MB";

    private static final String WINDOWS_1252 = "windows-1252";

    public static TextFile read(Path file) throws IOException {
        try {
            return decode(bytes(file));
        } catch (IOException e) {
            throw new IOException("Cannot read " + file + ": " + Messages.reason(e) + ".", e);
        }
    }

    /** At most the limit. The caller adds the file's name to a refusal. */
    public static byte[] bytes(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new IOException("it is larger than " + LIMIT);
            }
            return bytes;
        }
    }

    /** Whether this is a zip archive, as an xlsx workbook is. */
    public static boolean isArchive(byte[] bytes) {
        return startsWith(bytes, 'P', 'K', 3, 4);
    }

    public static TextFile decode(byte[] bytes) throws IOException {
        if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new IOException("it is an old or encrypted workbook; save a table as xlsx or CSV");
        }
        if (isArchive(bytes)) {
            throw new IOException("it is a workbook or an archive, not text");
        }
        Optional<Charset> wide = wideEncoding(bytes);
        Charset charset = wide.orElse(UTF_8);
        String text = new String(bytes, charset);
        boolean isGuessed = false;
        if (wide.isEmpty() && text.indexOf('\uFFFD') >= 0 && !Arrays.equals(text.getBytes(UTF_8), bytes)) {
            charset = isMostlyDecoded(text) ? UTF_8 : Charset.forName(WINDOWS_1252);
            int skipped = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
            text = charset.equals(UTF_8)
                    ? decodeUtf8(bytes)
                    : new String(bytes, skipped, bytes.length - skipped, charset);
            isGuessed = true;
        }
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == '\uFEFF') {
            start++;
        }
        // Instruments pad with NUL, and DOS programs end a file with Ctrl-Z.
        while (end > start && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1A)) {
            end--;
        }
        text = text.substring(start, end);
        if (text.indexOf(0) >= 0) {
            throw new IOException("it is not text in UTF-8, UTF-16 or Windows-1252");
        }
        return new TextFile(text, charset.name().replace("windows", "Windows"), isGuessed);
    }

    private static Optional<Charset> wideEncoding(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(bytes[0] == (byte) 0xFF ? UTF_16LE : UTF_16BE);
        }
        // With no mark, UTF-16 shows in the zero half of its digits and Latin letters.
        int pairs = Math.min(bytes.length / 2, 2000);
        int balance = 0;
        for (int i = 0; i < pairs; i++) {
            balance += (bytes[2 * i + 1] == 0 ? 1 : 0) - (bytes[2 * i] == 0 ? 1 : 0);
        }
        return 3 * Math.abs(balance) > pairs ? Optional.of(balance > 0 ? UTF_16LE : UTF_16BE) : Optional.empty();
    }

    /** A stray byte, as from a pasted character, does not undo the UTF-8 that the rest of the file shows. */
    private static boolean isMostlyDecoded(String text) {
        return 2 * text.chars().filter(c -> c == '\uFFFD').count()
                <= text.chars().filter(c -> c > 0x7F).count();
    }

    /** Stray bytes are read as Windows-1252. */
    private static String decodeUtf8(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder decoder = UTF_8.newDecoder();
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, Charset.forName(WINDOWS_1252)));
        }
        return out.flip().toString();
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
