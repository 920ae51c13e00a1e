package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A {@link Controller} whose methods all return the response body, not a view. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Controller
@ResponseBody
public @interface RestController {

  /** The bean name; by default it comes from the class name. */
  @AliasFor(annotation = Controller.class)
  String value() default "";
}
