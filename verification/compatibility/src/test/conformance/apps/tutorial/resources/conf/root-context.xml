<beans xmlns="http://www.springframework.org/schema/beans"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:context="http://www.springframework.org/schema/context"
    xmlns:util="http://www.springframework.org/schema/util"
    xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
      http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd
      http://www.springframework.org/schema/util https://www.springframework.org/schema/util/spring-util.xsd"
    default-autowire="byName">
  <description>The services</description>
  <context:property-placeholder location="classpath*:conf/*.properties"/>
  <context:component-scan base-package="shop.*">
    <context:exclude-filter type="annotation" expression="org.springframework.stereotype.Controller"/>
    <context:exclude-filter type="annotation" expression="org.springframework.web.bind.annotation.ControllerAdvice"/>
  </context:component-scan>
  <util:properties id="settings" location="classpath:conf/shop.properties"/>
  <beans profile="dev">
    <bean id="stage" class="java.lang.String"><constructor-arg value="dev"/></bean>
  </beans>
</beans>
