package dbrr.ui.files;

import dbrr.io.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/**
 * Detects that a file has changed. The modification time is not enough, because some file systems keep only whole
 * seconds.
 */
final class Checksum {
    private Checksum() {}

    /** Empty text for a file that is missing, cannot be read, or is a pipe, which reading would use up. */
    static String of(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(TextFile.MAX_BYTES + 1);
            CRC32 sum = new CRC32();
            sum.update(bytes);
            return bytes.length + "-" + Long.toHexString(sum.getValue());
        } catch (IOException e) {
            return "";
        }
    }
}
