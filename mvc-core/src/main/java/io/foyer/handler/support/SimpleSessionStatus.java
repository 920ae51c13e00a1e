package io.foyer.handler.support;

/** The {@link SessionStatus} that handlers get, and the one to pass them in a unit test. */
public final class SimpleSessionStatus implements SessionStatus {
  private boolean complete;

  public SimpleSessionStatus() {}

  @Override
  public void setComplete() {
    complete = true;
  }

  @Override
  public boolean isComplete() {
    return complete;
  }
}
