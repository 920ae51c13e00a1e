package io.foyer.beans;

/** Several beans have the type asked for, and nothing says which to take. */
public class NoUniqueBeanDefinitionException extends NoSuchBeanDefinitionException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception with this message. */
  public NoUniqueBeanDefinitionException(String message) {
    super(message);
  }
}
