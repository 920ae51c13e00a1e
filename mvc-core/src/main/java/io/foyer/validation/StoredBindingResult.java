package io.foyer.validation;

import io.foyer.convert.DefaultConversionService;
import io.foyer.convert.internal.TextReaders;
import io.foyer.message.DefaultMessageSourceResolvable;
import io.foyer.message.MessageSourceResolvable;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The serial form of a binding result: a version byte, the name, the target and the errors. */
final class StoredBindingResult implements Serializable {

  private static final long serialVersionUID = 1L;
  private static final int VERSION = 1;

  private transient BindingResult result;

  StoredBindingResult(BindingResult result) {
    this.result = result;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeByte(VERSION);
    out.writeUTF(result.getObjectName());
    out.writeObject(result.getTarget() instanceof Serializable target ? target : null);
    out.writeInt(result.getErrorCount());
    for (ObjectError error : result.getAllErrors()) {
      out.writeObject(error.getCodes());
      out.writeObject(portable(error.getArguments()));
      out.writeObject(error.getDefaultMessage());
      out.writeBoolean(error.shouldRenderDefaultMessage());
      out.writeBoolean(error instanceof FieldError);
      if (error instanceof FieldError field) {
        out.writeObject(field.getField());
        out.writeObject(portable(field.getRejectedValue()));
        out.writeBoolean(field.isBindingFailure());
      }
    }
  }

  /**
   * Anything may be an argument or a rejected value, even an upload; only plain values are kept.
   */
  private static @Nullable Object portable(@Nullable Object value) {
    if (value instanceof MessageSourceResolvable text) {
      return new DefaultMessageSourceResolvable(
          text.getCodes(), (Object[]) portable(text.getArguments()), text.getDefaultMessage());
    } else if (value instanceof Object[] array) {
      Object[] copy = new Object[array.length];
      for (int i = 0; i < copy.length; i++) {
        copy[i] = portable(array[i]);
      }
      return copy;
    } else if (value instanceof Collection<?> collection) {
      return portable(collection.toArray());
    }
    return value == null
            || (value instanceof Serializable && TextReaders.isSimple(value.getClass()))
        ? value
        : value.toString();
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    int version = in.readByte();
    if (version != VERSION) {
      throw new InvalidObjectException(
          "A binding result was stored in the unknown version " + version);
    }
    String name = in.readUTF();
    BeanPropertyBindingResult read = new BeanPropertyBindingResult(in.readObject(), name);
    read.initConversion(new DefaultConversionService());
    for (int left = in.readInt(); left > 0; left--) {
      String[] codes = (String[]) in.readObject();
      Object[] arguments = (Object[]) in.readObject();
      String message = (String) in.readObject();
      boolean render = in.readBoolean();
      ObjectError error =
          in.readBoolean()
              ? new FieldError(
                  name,
                  (String) in.readObject(),
                  in.readObject(),
                  in.readBoolean(),
                  codes,
                  arguments,
                  message)
              : new ObjectError(name, codes, arguments, message);
      error.setFinalMessage(!render);
      read.addError(error);
    }
    result = read;
  }

  private Object readResolve() {
    return result;
  }
}
