<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<!-- Offers the report's colours in Word's palettes. The format asks for three of each fill, line and effect. -->
<a:theme xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" name="Relazione">
  <a:themeElements>
    <a:clrScheme name="Relazione">
      <a:dk1><a:srgbClr val="000000"/></a:dk1>
      <a:lt1><a:srgbClr val="FFFFFF"/></a:lt1>
      <a:dk2><a:srgbClr val="1F3A5F"/></a:dk2>
      <a:lt2><a:srgbClr val="E4EAF2"/></a:lt2>
      <a:accent1><a:srgbClr val="1F3A5F"/></a:accent1>
      <a:accent2><a:srgbClr val="1B6B34"/></a:accent2>
      <a:accent3><a:srgbClr val="B3261E"/></a:accent3>
      <a:accent4><a:srgbClr val="8A5A00"/></a:accent4>
      <a:accent5><a:srgbClr val="5F6670"/></a:accent5>
      <a:accent6><a:srgbClr val="B8C2CE"/></a:accent6>
      <a:hlink><a:srgbClr val="1F3A5F"/></a:hlink>
      <a:folHlink><a:srgbClr val="5F6670"/></a:folHlink>
    </a:clrScheme>
    <a:fontScheme name="Relazione">
      <a:majorFont><a:latin typeface="Times New Roman"/><a:ea typeface=""/><a:cs typeface=""/></a:majorFont>
      <a:minorFont><a:latin typeface="Times New Roman"/><a:ea typeface=""/><a:cs typeface=""/></a:minorFont>
    </a:fontScheme>
    <a:fmtScheme name="Relazione">
      <a:fillStyleLst>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
      </a:fillStyleLst>
      <a:lnStyleLst>
        <a:ln w="9525"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>
        <a:ln w="9525"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>
        <a:ln w="9525"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>
      </a:lnStyleLst>
      <a:effectStyleLst>
        <a:effectStyle><a:effectLst/></a:effectStyle>
        <a:effectStyle><a:effectLst/></a:effectStyle>
        <a:effectStyle><a:effectLst/></a:effectStyle>
      </a:effectStyleLst>
      <a:bgFillStyleLst>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
      </a:bgFillStyleLst>
    </a:fmtScheme>
  </a:themeElements>
</a:theme>
