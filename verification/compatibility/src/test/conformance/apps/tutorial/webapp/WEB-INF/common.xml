<beans:beans xmlns="http://www.springframework.org/schema/mvc"
    xmlns:beans="http://www.springframework.org/schema/beans"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:context="http://www.springframework.org/schema/context"
    xmlns:p="http://www.springframework.org/schema/p"
    xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
      http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd
      http://www.springframework.org/schema/mvc https://www.springframework.org/schema/mvc/spring-mvc.xsd">
  <context:property-placeholder location="classpath:conf/shop.properties" ignore-unresolvable="true"/>
  <context:component-scan base-package="shop.**.web"/>
  <beans:bean id="validator" class="org.springframework.validation.beanvalidation.LocalValidatorFactoryBean"
      p:providerClass="org.hibernate.validator.HibernateValidator" p:validationMessageSource-ref="messageSource"/>
  <beans:bean id="formats" class="org.springframework.format.support.FormattingConversionServiceFactoryBean">
    <beans:property name="converters">
      <beans:list><beans:bean class="shop.web.Sku.Reader"/></beans:list>
    </beans:property>
  </beans:bean>
  <beans:bean id="messageSource" class="org.springframework.context.support.ReloadableResourceBundleMessageSource"
      p:basenames="classpath:messages,classpath:org/hibernate/validator/ValidationMessages" p:fileEncodings="utf-8" p:cacheSeconds="120"/>
  <beans:bean class="org.springframework.web.servlet.view.UrlBasedViewResolver"
      p:viewClass="org.springframework.web.servlet.view.JstlView" p:prefix="/WEB-INF/views/" p:suffix=".jsp" p:order="10"/>
  <beans:bean id="multipartResolver" class="org.springframework.web.multipart.support.StandardServletMultipartResolver"/>
  <resources mapping="css/**" location="/css/"/>
  <resources mapping="/*.css" location="/css/"/>
  <view-controller path="/" view-name="redirect:${shop.admin}/home"/>
  <interceptors>
    <interceptor>
      <mapping path="/**"/>
      <exclude-mapping path="/**/*.css"/>
      <exclude-mapping path="/**/open/**"/>
      <exclude-mapping path="/*/log*"/>
      <exclude-mapping path="${shop.admin}/"/>
      <beans:bean class="shop.web.Stamp"/>
    </interceptor>
  </interceptors>
  <beans:bean class="org.springframework.web.servlet.handler.SimpleMappingExceptionResolver" p:order="5">
    <beans:property name="exceptionMappings">
      <beans:value>
        ArithmeticException=failure
      </beans:value>
    </beans:property>
  </beans:bean>
</beans:beans>
