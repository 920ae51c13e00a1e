<%@ page contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" session="false" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<form:form modelAttribute="order">
<form:input path="name" size="5" maxlength="9" alt="a" autocomplete="off" readonly="true" disabled="true" title="t&u" lang="en" dir="ltr" tabindex="1" accesskey="k" onclick="a('b')" onchange="c()" onselect="s()" onfocus="f()" onblur="b()" cssStyle="color:red" data-x="${param.x}" required="required"/>
<form:input path="name" id="" readonly="false" disabled="false" cssClass="" title="" data-empty="" class="dynamic"/>
<form:input path="count" id="own" value="7"/>
<form:input path="price"/><form:input path="due" type="date"/><form:input path="placed"/>
<form:input path="gift"/><form:input path="size"/><form:input path="sizes"/><form:input path="notes"/><form:input path="numbers"/><form:input path="shop"/><form:input path="shops"/>
<form:input path="first.item"/><form:input path="absent.item"/><form:input path="lines[0].item"/><form:input path="extras['a b']"/><form:input path="extras[c]"/>
<form:password path="name"/><form:password path="name" showPassword="true"/>
<form:hidden path="count" cssClass="h" disabled="true"/>
<form:textarea path="name" cols="3" rows="2" readonly="true" placeholder="p"/>
<form:label path="lines[0].item" cssClass="l">Item</form:label><form:label path="name" for="other" id="mine">Name</form:label>
<form:button>Go</form:button><form:button name="save" value="1" disabled="true" class="b">Save</form:button><form:button id="r" type="reset">Reset</form:button>
</form:form>
