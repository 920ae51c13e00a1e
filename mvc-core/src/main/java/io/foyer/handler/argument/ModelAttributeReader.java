package io.foyer.handler.argument;

import io.foyer.annotation.ModelAttribute;
import io.foyer.bind.WebDataBinder;
import io.foyer.bind.internal.BindingPlan;
import io.foyer.convert.ConversionService;
import io.foyer.convert.TypeDescriptor;
import io.foyer.convert.TypeMismatchException;
import io.foyer.convert.internal.TextReader;
import io.foyer.convert.internal.TextReaders;
import io.foyer.core.MethodParameter;
import io.foyer.core.internal.Mistake;
import io.foyer.dispatch.ModelMap;
import io.foyer.dispatch.internal.AttributeNames;
import io.foyer.error.ServletRequestBindingException;
import io.foyer.handler.call.Call;
import io.foyer.handler.call.Setting;
import io.foyer.handler.support.ServletRequestDataBinder;
import io.foyer.util.StringUtils;
import io.foyer.validation.BeanPropertyBindingResult;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds or makes a form object, binds the request to it, and puts it in the model. */
final class ModelAttributeReader implements Validating {
  private final Setting setting;
  private final Checks checks;
  private final String name;
  private final Class<?> type;
  private final boolean optional;
  private final boolean binds;
  private final BindingPlan plan;
  private final FormValues values;

  /** Makes the object from a single value of its name, as from an identifier in the path. */
  private final @Nullable TextReader fromText;

  /** Whether nobody can tell if the binder and its result are left out. */
  private final boolean plain;

  ModelAttributeReader(MethodParameter parameter, Setting setting, Checks checks) {
    ModelAttribute annotation = parameter.getParameterAnnotation(ModelAttribute.class);
    TypeDescriptor descriptor =
        new TypeDescriptor(
            Arguments.withoutOptional(parameter), parameter.getParameterAnnotations());
    ConversionService conversions = setting.services().conversionService();
    this.setting = setting;
    this.checks = checks;
    this.name = checks.objectName;
    this.type = descriptor.getType();
    this.optional = parameter.getParameterType() == Optional.class;
    this.binds = annotation == null || annotation.binding();
    this.fromText = TextReaders.find(conversions, descriptor);
    this.plan = BindingPlan.ofExisting(descriptor, conversions, setting.services().settings());
    this.values = new FormValues(plan.propertyNames());
    this.plain =
        binds
            && !optional
            && plan.canConstruct()
            && !checks.areNeeded()
            && !setting.binders().customizes(name);
    boolean fromElsewhere =
        annotation != null
            || setting.fillsModel()
            || (fromText != null && !descriptor.isCollection());
    if (!plan.canConstruct() && !fromElsewhere) {
      throw Mistake.omission(
          Arguments.describe(parameter)
              + " has no annotation, so it is a form object, but Foyer cannot"
              + " construct it. Annotate it with @RequestParam or @RequestBody, give its class one public constructor,"
              + " or register a HandlerMethodArgumentResolver.");
    }
  }

  static String nameOf(MethodParameter parameter) {
    ModelAttribute annotation = parameter.getParameterAnnotation(ModelAttribute.class);
    return annotation != null && !annotation.name().isEmpty()
        ? annotation.name()
        : AttributeNames.of(Arguments.withoutOptional(parameter));
  }

  @Override
  public @Nullable Object read(Call call) throws Exception {
    if (plain && fromText == null && !call.hasModel() && call.exchange().inputFlash() == null) {
      Object bound = plan.bindDirectly(values.of(call.exchange()));
      if (bound != null) {
        return bound;
      }
    }
    ModelMap model = call.model();
    Object existing = model.containsKey(name) ? model.get(name) : fromRequest(call);
    if (existing instanceof Optional<?> wrapped) {
      existing = wrapped.orElse(null);
    }
    boolean absent = existing == null && (model.containsKey(name) || !plan.canConstruct());
    WebDataBinder binder =
        setting
            .binders()
            .setUp(
                plan.prepare(new ServletRequestDataBinder(existing, name)), type, call.exchange());
    if (absent) {
      call.lastResult(new BeanPropertyBindingResult(null, name));
      return absence(model);
    }
    plan.bind(binder, binds && !call.isUnbound(name) ? values.of(call.exchange()) : Map.of());
    checks.run(binder, call);
    model.remove(name); // a result must follow its attribute
    model.putAll(binder.getBindingResult().getModel());
    return optional ? Optional.ofNullable(binder.getTarget()) : binder.getTarget();
  }

  private @Nullable Object fromRequest(Call call) throws ServletRequestBindingException {
    if (setting.sessionAttributes().contains(name)) {
      throw new ServletRequestBindingException(
          "Session attribute '" + name + "' is not present; the session may have expired.");
    }
    if (fromText == null) {
      return null;
    }
    String text = call.exchange().pathVariable(name);
    text = StringUtils.hasText(text) ? text : call.request().getParameter(name);
    if (text == null || text.isBlank()) {
      return type == String.class ? "" : null;
    }
    try {
      return fromText.read(text);
    } catch (RuntimeException e) {
      throw new TypeMismatchException(text, type, e);
    }
  }

  private @Nullable Object absence(ModelMap model) throws ServletRequestBindingException {
    if (!optional && !model.containsKey(name)) {
      throw new ServletRequestBindingException(
          "Required model attribute '" + name + "' is not present.");
    }
    return optional ? Optional.empty() : null;
  }
}
