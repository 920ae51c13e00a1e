package io.foyer.message;

/** A bean that is given the application's {@link MessageSource} before its init callbacks run. */
public interface MessageSourceAware {

  void setMessageSource(MessageSource messageSource);
}
