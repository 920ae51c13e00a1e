package io.foyer.beans;

import java.util.Properties;

/** Makes a {@link Properties} bean from files, as {@code <util:properties>} does. */
public class PropertiesFactoryBean extends PropertiesLoaderSupport
    implements FactoryBean<Properties> {
  /** Creates a factory without files. */
  public PropertiesFactoryBean() {}

  @Override
  public Properties getObject() {
    return load();
  }

  @Override
  public Class<?> getObjectType() {
    return Properties.class;
  }
}
