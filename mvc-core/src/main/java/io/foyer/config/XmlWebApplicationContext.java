package io.foyer.config;

/**
 * A web context whose beans come from XML files. Without locations it reads {@code
 * /WEB-INF/NAME-servlet.xml} for a dispatcher, and {@code /WEB-INF/applicationContext.xml} as the
 * root context.
 */
public class XmlWebApplicationContext extends AbstractRefreshableWebApplicationContext {
  /** Creates a context to give locations; the dispatcher or listener that is given it starts it. */
  public XmlWebApplicationContext() {
    web.readXmlByDefault();
  }
}
