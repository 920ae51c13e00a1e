package io.foyer.handler.result;

import io.foyer.dispatch.Model;
import io.foyer.dispatch.ModelAndView;
import io.foyer.dispatch.SmartView;
import io.foyer.handler.call.Call;
import io.foyer.handler.call.ResultWriter;
import io.foyer.handler.support.ModelAndViewContainer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The results that choose a view or fill the model. */
enum ViewResult implements ResultWriter {
  /** A view or the name of one; null leaves the name to the path. */
  NAME,
  /** A map or {@link Model} of attributes. */
  MODEL,
  /** Null means that the response is complete. */
  MODEL_AND_VIEW;

  @Override
  @SuppressWarnings("unchecked")
  public void write(@Nullable Object value, Call call) {
    ModelAndViewContainer container = call.container();
    if (value instanceof ModelAndView result) {
      show(result.isReference() ? result.getViewName() : result.getView(), container);
      container.setStatus(result.getStatus());
      container.addAllAttributes(result.getModel());
    } else if (this == MODEL_AND_VIEW) {
      call.answered();
    } else if (this == NAME) {
      show(value instanceof CharSequence name ? name.toString() : value, container);
    } else if (value != container.getModel()) {
      container.addAllAttributes(
          value instanceof Model model ? model.asMap() : (Map<String, ?>) value);
    }
  }

  private static void show(@Nullable Object view, ModelAndViewContainer container) {
    if (view != null) {
      container.setView(view);
      container.setRedirectModelScenario(
          view instanceof String name
              ? name.startsWith("redirect:")
              : view instanceof SmartView smart && smart.isRedirectView());
    }
  }
}
