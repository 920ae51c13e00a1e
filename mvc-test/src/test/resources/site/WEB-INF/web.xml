<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <!-- A test on Jetty must not start what web.xml declares. -->
  <listener>
    <listener-class>no.such.Listener</listener-class>
  </listener>
  <error-page>
    <error-code>403</error-code>
    <location>/WEB-INF/sorry.jsp</location>
  </error-page>
  <error-page>
    <exception-type>java.lang.UnsupportedOperationException</exception-type>
    <location>/WEB-INF/sorry.jsp</location>
  </error-page>
</web-app>
