package io.foyer.dispatch;

import io.foyer.util.LinkedMultiValueMap;
import io.foyer.util.MultiValueMap;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Attributes that one request leaves for the request after its redirect. The target path and
 * parameters say which request that is, so that another browser tab does not take them.
 *
 * <p>Where sessions are stored or replicated, the values must be {@link Serializable}.
 */
public final class FlashMap extends HashMap<String, Object> implements Comparable<FlashMap> {
  private static final long serialVersionUID = 1;
  private static final long NEVER = -1;

  private final MultiValueMap<String, String> targetParams = new LinkedMultiValueMap<>();
  private @Nullable String targetPath;
  private long expirationTime = NEVER;

  public FlashMap() {}

  /** Sets the path, context path included, of the request that this map is for; null for any. */
  public void setTargetRequestPath(@Nullable String path) {
    targetPath = path;
  }

  public @Nullable String getTargetRequestPath() {
    return targetPath;
  }

  /** Requires a query parameter of the target request. One without a name or value is left out. */
  public FlashMap addTargetRequestParam(@Nullable String name, @Nullable String value) {
    if (name != null && !name.isBlank() && value != null && !value.isBlank()) {
      targetParams.add(name, value);
    }
    return this;
  }

  /** Requires all these query parameters of the target request. */
  public FlashMap addTargetRequestParams(@Nullable MultiValueMap<String, String> params) {
    if (params != null) {
      for (Map.Entry<String, List<String>> param : params.entrySet()) {
        for (String value : param.getValue()) {
          addTargetRequestParam(param.getKey(), value);
        }
      }
    }
    return this;
  }

  public MultiValueMap<String, String> getTargetRequestParams() {
    return targetParams;
  }

  /** Makes the map expire this many seconds from now. */
  public void startExpirationPeriod(int seconds) {
    expirationTime = System.currentTimeMillis() + seconds * 1000L;
  }

  /** Sets when the map expires, in milliseconds since 1970; -1 for never. */
  public void setExpirationTime(long expirationTime) {
    this.expirationTime = expirationTime;
  }

  public long getExpirationTime() {
    return expirationTime;
  }

  public boolean isExpired() {
    return expirationTime != NEVER && System.currentTimeMillis() > expirationTime;
  }

  /** Puts first the map whose target is narrower: one with a path, then with more parameters. */
  @Override
  public int compareTo(FlashMap other) {
    int byPath = Boolean.compare(other.targetPath != null, targetPath != null);
    return byPath != 0 ? byPath : other.targetParams.size() - targetParams.size();
  }

  private Object writeReplace() {
    return new Stored(this);
  }

  /** The serial form. One of another version reads as an expired map, and spares the session. */
  private static final class Stored implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int VERSION = 1;

    private transient FlashMap flash;

    Stored(FlashMap flash) {
      this.flash = flash;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.defaultWriteObject();
      out.writeByte(VERSION);
      out.writeLong(flash.expirationTime);
      out.writeObject(flash.targetPath);
      for (Map.Entry<String, List<String>> param : flash.targetParams.entrySet()) {
        for (String value : param.getValue()) {
          writeEntry(out, param.getKey(), value);
        }
      }
      out.writeBoolean(false);
      for (Map.Entry<String, Object> attribute : flash.entrySet()) {
        writeEntry(out, attribute.getKey(), attribute.getValue());
      }
      out.writeBoolean(false);
    }

    private static void writeEntry(ObjectOutputStream out, String name, Object value)
        throws IOException {
      out.writeBoolean(true);
      out.writeObject(name);
      out.writeObject(value);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      flash = new FlashMap();
      if (in.readByte() != VERSION) {
        flash.expirationTime = 0;
        return;
      }
      flash.expirationTime = in.readLong();
      flash.targetPath = (String) in.readObject();
      while (in.readBoolean()) {
        flash.targetParams.add((String) in.readObject(), (String) in.readObject());
      }
      while (in.readBoolean()) {
        flash.put((String) in.readObject(), in.readObject());
      }
    }

    private Object readResolve() {
      return flash;
    }
  }
}
