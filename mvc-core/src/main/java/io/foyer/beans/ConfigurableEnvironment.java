package io.foyer.beans;

/** An {@link Environment} whose profiles can be chosen before its context starts. */
public interface ConfigurableEnvironment extends Environment {
  /** Replaces the active profiles. */
  void setActiveProfiles(String... profiles);

  /** Adds to the active profiles. */
  void addActiveProfile(String profile);

  /** Replaces the profiles that apply when none is active. */
  void setDefaultProfiles(String... profiles);
}
