package dbrr.plot;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CancellationException;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.PixelReader;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a JavaFX image through ImageIO, without a second copy of its pixels. */
final class Png {
    private Png() {}

    static void write(Image image, OutputStream out) throws IOException {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        DirectColorModel rgb = new DirectColorModel(24, 0xff0000, 0xff00, 0xff);
        WritableRaster raster =
                Raster.createWritableRaster(rgb.createCompatibleSampleModel(width, height), new Rows(image), null);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            if (!ImageIO.write(new BufferedImage(rgb, raster, false, null), "png", stream)) {
                throw new IOException("This Java runtime cannot write PNG images.");
            }
        }
    }

    /** The image's pixels, fetched a row at a time as the encoder reaches them. */
    private static final class Rows extends DataBuffer {
        private final PixelReader reader;
        private final int[] row;
        private int start;

        Rows(Image image) {
            super(TYPE_INT, (int) (image.getWidth() * image.getHeight()));
            reader = image.getPixelReader();
            row = new int[(int) image.getWidth()];
            start = -row.length;
        }

        @Override
        public int getElem(int bank, int index) {
            if (index < start || index >= start + row.length) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("The export was cancelled.");
                }
                int y = index / row.length;
                reader.getPixels(0, y, row.length, 1, PixelFormat.getIntArgbInstance(), row, 0, row.length);
                start = y * row.length;
            }
            return row[index - start];
        }

        @Override
        public void setElem(int bank, int index, int value) {
            throw new UnsupportedOperationException("The image is only read.");
        }
    }
}
