<beans xmlns="http://www.springframework.org/schema/beans"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean name="settings" class="wired.Parts$Settings">
    <property name="URL" value="http://shop.example/a?b=c&amp;d"/>
    <property name="ports" value="80, 443"/>
    <property name="limits"><props><prop key="a">1</prop></props></property>
    <property name="type" value="java.util.Map.Entry"/>
    <property name="unit"><value>SECONDS</value></property>
    <property name="folder" value="/tmp/uploads"/>
    <property name="zone" value="GMT+8"/>
    <property name="pattern"><value><![CDATA[<\w+>]]></value></property>
    <property name="file" value="/WEB-INF/static/a.css"/>
    <property name="names"><list><value>b</value><value>a</value><value>b</value></list></property>
    <property name="On" value="yes"/>
    <property name="size" value="${size}"/>
    <property name="format">
      <bean class="java.text.SimpleDateFormat"><constructor-arg type="java.lang.String" value="yyyy"/></bean>
    </property>
  </bean>
  <bean id="home" class="java.lang.String" factory-method="valueOf"><constructor-arg type="int" value="4"/></bean>
</beans>
