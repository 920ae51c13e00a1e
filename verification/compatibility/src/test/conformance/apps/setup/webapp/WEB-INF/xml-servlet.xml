<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:context="http://www.springframework.org/schema/context"
       xmlns:mvc="http://www.springframework.org/schema/mvc"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
                           http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd
                           http://www.springframework.org/schema/mvc https://www.springframework.org/schema/mvc/spring-mvc.xsd">
  <context:component-scan base-package="setup.web"/>
  <mvc:annotation-driven content-negotiation-manager="negotiation" enable-matrix-variables="true">
    <mvc:argument-resolvers><bean class="setup.Tenant$Resolver"/></mvc:argument-resolvers>
    <mvc:async-support default-timeout="100"/>
  </mvc:annotation-driven>
  <bean id="negotiation" class="org.springframework.web.accept.ContentNegotiationManagerFactoryBean">
    <property name="favorParameter" value="true"/>
    <property name="parameterName" value="as"/>
    <property name="defaultContentType" value="text/csv"/>
    <property name="mediaTypes"><value>text=text/plain</value></property>
  </bean>
  <mvc:interceptors>
    <mvc:interceptor>
      <mvc:mapping path="/**"/>
      <mvc:exclude-mapping path="/static/**"/>
      <bean class="setup.Stamp"><constructor-arg value="narrow"/></bean>
    </mvc:interceptor>
    <bean class="setup.Stamp"><constructor-arg value="wide"/></bean>
  </mvc:interceptors>
  <mvc:cors>
    <mvc:mapping path="/tenant" allowed-origins="https://a.example, https://b.example" max-age="5"/>
    <mvc:mapping path="/**" allowed-origin-patterns="https://*.shop.example" allow-credentials="true"/>
  </mvc:cors>
  <mvc:resources mapping="/static/**" location="/assets/, classpath:/files/">
    <mvc:cache-control max-age="60" cache-public="true" must-revalidate="true"/>
  </mvc:resources>
  <mvc:resources mapping="/fresh/**" location="/assets/" cache-period="0"/>
  <mvc:resources mapping="/early/**" location="/assets/" order="-1"/>
  <mvc:view-controller path="/about"/>
  <mvc:view-controller path="/teapot" view-name="page" status-code="418"/>
  <mvc:view-controller path="/format" view-name="page"/>
  <mvc:view-controller path="/away" view-name="redirect:/about"/>
  <mvc:view-controller path="/moved" view-name="redirect:/about" status-code="301"/>
  <mvc:redirect-view-controller path="/old/{id}" redirect-url="/new/{id}" status-code="308" keep-query-params="true"/>
  <mvc:redirect-view-controller path="/outside" redirect-url="/elsewhere" context-relative="false"/>
  <mvc:status-controller path="/gone" status-code="410"/>
  <mvc:view-resolvers><mvc:jsp prefix="/WEB-INF/views/"/></mvc:view-resolvers>
  <mvc:default-servlet-handler/>
  <bean name="/named" class="setup.Named"/>
  <bean class="org.springframework.web.servlet.handler.SimpleUrlHandlerMapping">
    <property name="order" value="5"/>
    <property name="mappings"><value>/declared=/named</value></property>
  </bean>
</beans>
