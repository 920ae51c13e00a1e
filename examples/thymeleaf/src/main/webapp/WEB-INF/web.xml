<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <servlet>
    <servlet-name>guestbook</servlet-name>
    <servlet-class>io.foyer.DispatcherServlet</servlet-class>
    <init-param>
      <param-name>basePackage</param-name>
      <param-value>com.example.guestbook</param-value>
    </init-param>
    <load-on-startup>1</load-on-startup>
  </servlet>
  <servlet-mapping>
    <servlet-name>guestbook</servlet-name>
    <url-pattern>/</url-pattern>
  </servlet-mapping>
</web-app>
