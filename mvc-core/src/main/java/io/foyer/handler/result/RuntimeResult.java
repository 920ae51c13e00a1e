package io.foyer.handler.result;

import io.foyer.core.internal.Types;
import io.foyer.handler.call.Call;
import io.foyer.handler.call.Recent;
import io.foyer.handler.call.ResultWriter;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** For a result whose declared type says too little: plans for each class of value that occurs. */
final class RuntimeResult implements ResultWriter {
  private final Results results;
  private final Type declared;
  private final ResultWriter forNull;
  private final Recent<ResultWriter> byClass = new Recent<>();

  RuntimeResult(Results results, Type declared) {
    this.results = results;
    this.declared = declared;
    this.forNull = results.forType(declared);
  }

  @Override
  public void write(@Nullable Object value, Call call) throws Exception {
    Class<?> raw = Types.raw(declared);
    if (value == null || (raw != Object.class && raw.isInstance(value))) {
      forNull.write(value, call);
      return;
    }
    ResultWriter writer = byClass.get(value.getClass(), null, null);
    if (writer == null) {
      writer = byClass.put(value.getClass(), null, null, results.forType(value.getClass()));
    }
    writer.write(value, call);
  }

  @Override
  public boolean writesBody() {
    return forNull.writesBody();
  }
}
