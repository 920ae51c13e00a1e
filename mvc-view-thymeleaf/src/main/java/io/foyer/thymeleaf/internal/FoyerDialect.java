package io.foyer.thymeleaf.internal;

import io.foyer.dispatch.internal.Exchange;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.expression.AbstractStandardConversionService;
import org.thymeleaf.standard.expression.StandardExpressionObjectFactory;
import org.thymeleaf.standard.processor.StandardActionTagProcessor;
import org.thymeleaf.standard.processor.StandardHrefTagProcessor;
import org.thymeleaf.standard.processor.StandardMethodTagProcessor;
import org.thymeleaf.standard.processor.StandardObjectTagProcessor;
import org.thymeleaf.standard.processor.StandardSrcTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Thymeleaf's standard dialect, with form binding, the application's formatters and SpEL's everyday
 * forms.
 */
public final class FoyerDialect extends StandardDialect {
  private static final Set<Class<?>> REPLACED =
      Set.of(
          StandardObjectTagProcessor.class,
          StandardActionTagProcessor.class,
          StandardMethodTagProcessor.class,
          StandardHrefTagProcessor.class,
          StandardSrcTagProcessor.class);

  public FoyerDialect() {
    super("Foyer", PREFIX, PROCESSOR_PRECEDENCE);
    variableExpressionEvaluator = new SpelOverOgnl();
    conversionService = new Formatting();
    expressionObjectFactory = new ExtraObjects();
  }

  @Override
  public Set<IProcessor> getProcessors(String prefix) {
    Set<IProcessor> processors = new LinkedHashSet<>(super.getProcessors(prefix));
    processors.removeIf(
        standard ->
            standard.getTemplateMode() == TemplateMode.HTML
                && REPLACED.contains(standard.getClass()));
    processors.addAll(
        List.of(
            new ObjectAttribute(prefix),
            new MethodAttribute(prefix),
            new UrlAttribute(prefix, "action"),
            new UrlAttribute(prefix, "href"),
            new UrlAttribute(prefix, "src"),
            new FieldAttribute(prefix),
            new OptionSelection(),
            new ErrorsAttribute(prefix, "errors"),
            new ErrorsAttribute(prefix, "uerrors"),
            new ErrorClassAttribute(prefix)));
    return processors;
  }

  /** Prints {@code ${{...}}} with the application's formatters. */
  private static final class Formatting extends AbstractStandardConversionService {
    @Override
    protected @Nullable String convertToString(IExpressionContext context, @Nullable Object value) {
      Exchange exchange = Exchange.current();
      if (value != null
          && exchange != null
          && exchange.services().conversionService().canConvert(value.getClass(), String.class)) {
        return exchange.services().conversionService().convert(value, String.class);
      }
      return super.convertToString(context, value);
    }

    @Override
    protected <T> @Nullable T convertOther(
        IExpressionContext context, @Nullable Object value, Class<T> type) {
      Exchange exchange = Exchange.current();
      return exchange == null
          ? super.convertOther(context, value, type)
          : exchange.services().conversionService().convert(value, type);
    }
  }

  private static final class ExtraObjects extends StandardExpressionObjectFactory {
    @Override
    public Set<String> getAllExpressionObjectNames() {
      Set<String> names = new LinkedHashSet<>(super.getAllExpressionObjectNames());
      names.addAll(List.of("fields", SpelOperators.NAME, SpelOperators.BEANS));
      return names;
    }

    @Override
    public @Nullable Object buildObject(IExpressionContext context, String name) {
      return switch (name) {
        case "fields" -> new FormFields(context);
        case SpelOperators.NAME -> new SpelOperators();
        case SpelOperators.BEANS -> new SpelOperators.Beans(context);
        default -> super.buildObject(context, name);
      };
    }
  }
}
