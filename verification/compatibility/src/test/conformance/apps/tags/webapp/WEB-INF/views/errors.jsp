<%@ page contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" session="false" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<%@ taglib prefix="s" uri="http://www.springframework.org/tags" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<form:form modelAttribute="order" action="x">
<form:errors path="*" element="div" cssClass="all" delimiter=" | "/>
<form:errors/><form:errors path="name" cssStyle="color:red" id="own" data-x="y"/>
<form:errors path="lines*"/><form:errors path="lines[0].item"/><form:errors path="first.*"/><form:errors path="price"/>
<form:errors path="name"><c:forEach items="${messages}" var="m"><li>${m}</li></c:forEach></form:errors>[${messages}]
<form:errors path="price">never</form:errors><form:errors path="name"> </form:errors><form:errors path="name" htmlEscape="false"/>
<form:input path="count" cssClass="ok" cssErrorClass="bad"/><form:select path="count" items="${byNumber}" cssErrorClass="bad"/>
</form:form>
<form:errors path="order.name"/><form:errors path="order.*" id="all"/><form:errors path="order" id="global"/><form:errors path="unknown.name"/><form:input path="order.name"/>
<s:hasBindErrors name="order">${errors.errorCount} ${errors.globalErrorCount} <c:forEach items="${errors.allErrors}" var="e"><s:message message="${e}" htmlEscape="true"/>;</c:forEach></s:hasBindErrors>[${errors}]
<s:hasBindErrors name="unknown">never</s:hasBindErrors>
