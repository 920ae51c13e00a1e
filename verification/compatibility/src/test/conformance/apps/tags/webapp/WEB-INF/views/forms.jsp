<%@ page contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" session="false" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<%@ taglib prefix="s" uri="http://www.springframework.org/tags" %>
<form:form modelAttribute="order"/>
<form:form modelAttribute="order" method="get" action="/a?b=1&c=2" id="own" name="n" enctype="multipart/form-data" acceptCharset="UTF-8" target="_top" onsubmit="s()" onreset="r()" autocomplete="off" novalidate="novalidate" cssStyle="a:b"/>
<form:form modelAttribute="order" method="PUT" servletRelativeAction="/orders"/>
<form:form modelAttribute="order" method="delete" methodParam="verb" action=""/>
<form:form method="POST" action="x"/>
<form:form modelAttribute="order" action="x"><form:input path="name"/><form:hidden path="name"/><form:password path="name"/><form:textarea path="name"/><form:checkbox path="gift"/><form:radiobutton path="name" value="a"/><form:select path="notes"><form:option value="a"/></form:select><form:button name="b" value="v">B</form:button></form:form>
<s:url value="/a"/>
