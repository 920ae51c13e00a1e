package com.example.bookshelf.domain;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A cover image. Its format is "png" or "jpeg", as found in the bytes. */
@SuppressWarnings("ArrayRecordComponent") // Covers are passed along, never compared.
public record Cover(String format, byte[] image) {
  /** The most pixels that either side may have. A small file can unpack to gigabytes. */
  public static final int MAX_SIDE = 4000;

  /** Accepts bytes only if they decode. An upload's name and media type prove nothing. */
  public static Cover of(byte[] bytes) throws NotAnImageException {
    for (String format : List.of("png", "jpeg")) {
      ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
      try (ImageInputStream input =
          new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
        if (reader.getOriginatingProvider().canDecodeInput(input)) {
          reader.setInput(input, /* seekForwardOnly= */ true, /* ignoreMetadata= */ true);
          if (reader.getWidth(0) > MAX_SIDE || reader.getHeight(0) > MAX_SIDE) {
            throw new NotAnImageException("The image has too many pixels.", null);
          }
          reader.read(0);
          return new Cover(format, bytes);
        }
      } catch (IOException | RuntimeException e) { // Decoders throw both kinds for bad input.
        throw new NotAnImageException("The image is damaged.", e);
      } finally {
        reader.dispose();
      }
    }
    throw new NotAnImageException("The file is neither PNG nor JPEG.", null);
  }
}
