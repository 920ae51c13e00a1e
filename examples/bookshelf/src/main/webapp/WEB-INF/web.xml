<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.1">
  <display-name>Bookshelf</display-name>

  <!-- The root context holds the data and service layers, which cannot see the web layer. -->
  <context-param>
    <param-name>basePackage</param-name>
    <param-value>com.example.bookshelf.data, com.example.bookshelf.service</param-value>
  </context-param>
  <listener>
    <listener-class>io.foyer.ContextLoaderListener</listener-class>
  </listener>

  <servlet>
    <servlet-name>bookshelf</servlet-name>
    <servlet-class>io.foyer.DispatcherServlet</servlet-class>
    <init-param>
      <param-name>basePackage</param-name>
      <param-value>com.example.bookshelf.web</param-value>
    </init-param>
    <load-on-startup>1</load-on-startup>
  </servlet>
  <servlet-mapping>
    <servlet-name>bookshelf</servlet-name>
    <url-pattern>/</url-pattern>
  </servlet-mapping>

  <!-- Above the size of a cover, so that a photo that is too large gets a message in the form. -->
  <context-param>
    <param-name>foyer.limits.upload-bytes</param-name>
    <param-value>20MB</param-value>
  </context-param>

  <filter>
    <filter-name>securityHeaders</filter-name>
    <filter-class>com.example.bookshelf.web.SecurityHeaders</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>securityHeaders</filter-name>
    <url-pattern>/*</url-pattern>
    <dispatcher>REQUEST</dispatcher>
    <dispatcher>ERROR</dispatcher>
  </filter-mapping>

  <session-config>
    <session-timeout>30</session-timeout>
    <cookie-config>
      <http-only>true</http-only>
      <attribute>
        <attribute-name>SameSite</attribute-name>
        <attribute-value>Lax</attribute-value>
      </attribute>
    </cookie-config>
    <tracking-mode>COOKIE</tracking-mode>
  </session-config>

  <error-page>
    <location>/error</location>
  </error-page>
</web-app>
