package io.foyer.beans;

/** No bean has the name or type asked for. */
public class NoSuchBeanDefinitionException extends BeansException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception with this message. */
  public NoSuchBeanDefinitionException(String message) {
    super(message);
  }
}
