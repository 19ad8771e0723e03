brand: سولا
nav:
  label: القائمة الرئيسية
  skip: انتقل إلى المحتوى
  languages: اللغة
  lamps: المصابيح
  news: الأخبار
  support: الدعم
  allNews: كل الأخبار
  feed: موجز الأخبار
footer: سولا تصنع مصابيح يمكن إصلاحها.
