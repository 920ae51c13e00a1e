package io.foyer.benchmarks.shop;

/** The form of the workloads. */
public class Signup {
  private String name = "";
  private String email = "";
  private int age;
  private boolean subscribed;

  public void setName(String name) {
    this.name = name;
  }

  public void setEmail(String email) {
    this.email = email;
  }

  public void setAge(int age) {
    this.age = age;
  }

  public void setSubscribed(boolean subscribed) {
    this.subscribed = subscribed;
  }

  /** One of two constants, so that little but binding is measured; wrong fields give the other. */
  public String greeting() {
    return subscribed && age == 36 && name.length() == 12 && email.length() == 15
        ? "Welcome"
        : "Sorry";
  }
}
