<beans xmlns="http://www.springframework.org/schema/beans"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:context="http://www.springframework.org/schema/context"
    xmlns:jdbc="http://www.springframework.org/schema/jdbc"
    xmlns:p="http://www.springframework.org/schema/p"
    xmlns:tx="http://www.springframework.org/schema/tx"
    xsi:schemaLocation="
      http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
      http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd
      http://www.springframework.org/schema/jdbc https://www.springframework.org/schema/jdbc/spring-jdbc.xsd
      http://www.springframework.org/schema/tx https://www.springframework.org/schema/tx/spring-tx.xsd">
  <context:component-scan base-package="bank">
    <context:exclude-filter type="annotation" expression="org.springframework.stereotype.Controller"/>
  </context:component-scan>
  <jdbc:embedded-database id="dataSource" type="H2" generate-name="true">
    <jdbc:script location="classpath:accounts.sql"/>
  </jdbc:embedded-database>
  <bean id="sessions" class="org.mybatis.spring.SqlSessionFactoryBean" p:dataSource-ref="dataSource"/>
  <bean class="org.mybatis.spring.mapper.MapperScannerConfigurer" p:basePackage="bank.data"/>
  <bean id="transactionManager" class="org.springframework.jdbc.datasource.DataSourceTransactionManager"
      p:dataSource-ref="dataSource"/>
  <tx:annotation-driven/>
  <bean id="home" class="java.util.Locale"><constructor-arg value="de"/></bean>
  <bean id="abroad" class="java.util.Locale"><constructor-arg value="fr"/></bean>
</beans>
